from regfreq.cli import main

main()
