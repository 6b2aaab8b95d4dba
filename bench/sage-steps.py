"""The peer's side of bench/speed: solves each program of a JSON file, and writes its steps in LaTeX, in memory."""
import json
import sys

from sage.all import QQ
from sage.numerical.interactive_simplex_method import InteractiveLPProblemStandardForm

with open(sys.argv[1], encoding="utf-8") as file:
    programs = json.load(file)

characters = 0
for program in programs:
    problem = InteractiveLPProblemStandardForm(program["A"], program["b"], program["c"], base_ring=QQ)
    characters += len(problem.run_simplex_method())
    # Both sides must have solved the same programs.
    assert problem.final_dictionary().objective_value() == QQ(program["value"]), program
print(f"{len(programs)} programs, {characters} characters of LaTeX")
