//@ rule: errors.compile-line.token
/* A comment
   /* with another
      inside */
   over four lines. */
] //! compile error
