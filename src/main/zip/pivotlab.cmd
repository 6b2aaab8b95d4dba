@echo off
rem Runs Pivotlab from any directory. Keep this file beside pivotlab.jar.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%~dp0pivotlab.jar" goto no_jar
if defined JAVA_HOME (
  if not exist "%JAVA%" goto no_java
) else (
  for %%F in (java.exe) do if "%%~$PATH:F"=="" goto no_java
)

"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MaxTenuringThreshold=1 -XX:MetaspaceSize=96m -jar "%~dp0pivotlab.jar" %*
exit /b %ERRORLEVEL%

:no_jar
echo pivotlab: there is no pivotlab.jar beside this script. Unpack the whole zip into one folder. 1>&2
exit /b 2

:no_java
echo pivotlab: cannot find java. Install Java 17 or later, and put it on PATH or point JAVA_HOME at it. 1>&2
exit /b 2
