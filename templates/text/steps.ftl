[#import "/common/solver.ftl" as solver]
[=file]
[@solver.work/]
