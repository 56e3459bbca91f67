"""What has been released, and the check that none of it is removed or narrowed.

`python -m tests.contract.baseline` appends to released.yaml whatever is new.
"""
