// skip: Not yet.
