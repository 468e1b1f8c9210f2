null.x //! runtime error: Yes.
