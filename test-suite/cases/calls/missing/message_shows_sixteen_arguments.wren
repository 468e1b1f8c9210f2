//@ rule: calls.missing.error, limits.arguments.accepted
// The longest argument list still appears in full.
"s".go(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
//! runtime error at line 3: String does not implement 'go(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_)'.
