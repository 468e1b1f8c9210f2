//@ rule: values.map.duplicate-keys
var map = {0: System.print("early"), 0: null} //> early
System.print(map) //> {0: null}
