//@ rule: object.root.only-listed
var label = " dock "
System.print(label.trim()) //> dock
label.trim //! runtime error: String does not implement 'trim'.
