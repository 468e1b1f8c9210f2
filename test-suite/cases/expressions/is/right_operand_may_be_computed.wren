//@ rule: expressions.is.by-identity
var kinds = {"text": String}
System.print("a" is kinds["text"]) //> true
System.print(1 is 2.type) //> true
System.print([] is Range.supertype) //> true
System.print(1 is (false ? Num : Null)) //> false
