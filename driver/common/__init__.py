"""What every room of the driver uses: its errors, running tools, writing files and naming stages."""
