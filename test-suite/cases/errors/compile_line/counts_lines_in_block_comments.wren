//@ rule: errors.compile-line.token, lexical.lines.counting
/* A comment
   /* with another
      inside */
   over four lines. */
] //! compile error
