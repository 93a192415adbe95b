from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from building_anomaly.slices import CancelledError, cancellable, checkpoint


def test_cancelling_reaches_only_the_block_and_thread_that_asked_for_it():
    cancel = Event()
    with cancellable(cancel):
        checkpoint()
        cancel.set()
        with pytest.raises(CancelledError):
            checkpoint()
        with ThreadPoolExecutor(1) as pool, cancellable(Event()):
            pool.submit(checkpoint).result()
        with pytest.raises(CancelledError):
            checkpoint()
    checkpoint()
