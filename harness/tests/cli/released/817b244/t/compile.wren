var //! compile error
