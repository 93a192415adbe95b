"""Run the command as `python -m building_anomaly`."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())
