"""`python -m pasc`, which is the same as the command `pasc`."""

from pasc.driver.main import script

if __name__ == "__main__":
    script()
