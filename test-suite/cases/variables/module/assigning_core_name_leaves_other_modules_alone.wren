//@ rule: variables.module.core-assign
// The other module is loaded after the assignment, and still starts with the real class.
String = 0
import "./turnstile" for StringClass
System.print(StringClass.call()) //> String
System.print(String) //> 0
