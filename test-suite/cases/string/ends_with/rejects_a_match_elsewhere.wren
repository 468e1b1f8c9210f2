//@ rule: string.ends-with.result
System.print("yawl".endsWith("yaw")) //> false
System.print("yawl\n".endsWith("yawl")) //> false
