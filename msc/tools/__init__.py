"""What people use around the compiler: the REPL, debugger, browser, test runner, reports."""
