//@ rule: string.concat.result
var near = "light"
var far = "house"
System.print(near + far) //> lighthouse
System.print(far + near + far) //> houselighthouse
