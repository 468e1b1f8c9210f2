//@ rule: object.root.only-listed
var doubled = [1, 2].map {|n| n * 2 }
System.print(doubled.toList[1]) //> 4
doubled[1] //! runtime error
