//@ rule: lexical.bom.only-at-start
var first = 1
﻿var second = 2 //! compile error
