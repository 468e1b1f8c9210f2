
null.x //! runtime error
