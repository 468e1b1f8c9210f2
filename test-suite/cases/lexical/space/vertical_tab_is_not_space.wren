//@ rule: lexical.space.no-others
// A vertical tab follows the plus sign.
System.print(1 +2) //! compile error
