//@ rule: string.subscript.type
var span = 0..1
System.print("inlet"[span]) //> in
"inlet"[span.toList] //! runtime error: Subscript must be a number or a range.
