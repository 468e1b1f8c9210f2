//@ rule: values.kind.objects, calls.missing.error
var users = {"ann": "Ann"}
System.print(users["ann"].count) //> 3
System.print(users["bob"].count) //! runtime error: Null does not implement 'count'.
