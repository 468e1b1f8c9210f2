//@ rule: string.split.delimiter
// A list has isEmpty too, but it is not a string.
var marks = [",", ";"]
System.print("a,b;c".split(marks[0])) //> [a, b;c]
"a,b;c".split(marks) //! runtime error: Delimiter must be a non-empty string.
