//@ rule: lexical.lines.counting
/* one
   /* two
   */ three
*/
Fiber.abort("After the comment.") //! runtime error: After the comment.
