//@ rule: class.object.instance-of-class
System.print(Class.type) //> Class
System.print(Class is Class) //> true
System.print(Object.type) //> Object metaclass
