"""The half of `msc test` that runs outside the program. The library's TestDriver is the other.

discovery   finding the tests, and making running them the program's purpose
runner      running that program in child processes, and reading its reports
report      the outcomes, for people and as JUnit XML
"""
