//@ rule: object.equality.value-types
for (other in [Null, "null", [null]]) System.write(null != other ? "differs " : "equal ")
System.print("end") //> differs differs differs end
