﻿var twice = true //! compile error
//@ rule: lexical.bom.only-at-start
// The file begins with two byte order marks.
