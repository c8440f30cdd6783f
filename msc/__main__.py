from msc.cli import main

main()
