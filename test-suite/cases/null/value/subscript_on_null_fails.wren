//@ rule: object.root.only-listed
var shelves = {"top": ["jam"]}
System.print(shelves["top"][0]) //> jam
shelves["low"][0] //! runtime error: Null does not implement '[_]'.
