//@ module
this.sail()
