"""`python -m derive`, for where the `derive` command is not on the PATH."""

from derive.cli.main import main

if __name__ == "__main__":
    main()
