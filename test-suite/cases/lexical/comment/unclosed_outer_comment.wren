//@ rule: lexical.comment.unbalanced
//! compile error at line 4
System.print(1) /* closed /* twice */ */
System.print(2) /* closed /* once */