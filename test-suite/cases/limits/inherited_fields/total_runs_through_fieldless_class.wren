//@ rule: limits.inherited-fields.refused
// The subclass reuses the names of the first class, but its fields are its own.
class Top {
  all {
    return [
      _f1, _f2, _f3, _f4, _f5, _f6, _f7, _f8, _f9, _f10, _f11, _f12, _f13, _f14, _f15, _f16, _f17, _f18, _f19,
      _f20, _f21, _f22, _f23, _f24, _f25, _f26, _f27, _f28, _f29, _f30, _f31, _f32, _f33, _f34, _f35, _f36,
      _f37, _f38, _f39, _f40, _f41, _f42, _f43, _f44, _f45, _f46, _f47, _f48, _f49, _f50, _f51, _f52, _f53,
      _f54, _f55, _f56, _f57, _f58, _f59, _f60, _f61, _f62, _f63, _f64, _f65, _f66, _f67, _f68, _f69, _f70,
      _f71, _f72, _f73, _f74, _f75, _f76, _f77, _f78, _f79, _f80, _f81, _f82, _f83, _f84, _f85, _f86, _f87,
      _f88, _f89, _f90, _f91, _f92, _f93, _f94, _f95, _f96, _f97, _f98, _f99, _f100, _f101, _f102, _f103,
      _f104, _f105, _f106, _f107, _f108, _f109, _f110, _f111, _f112, _f113, _f114, _f115, _f116, _f117, _f118,
      _f119, _f120, _f121, _f122, _f123, _f124, _f125, _f126, _f127, _f128
    ]
  }
}
class Middle is Top {}
class Bottom is Middle { //! runtime error: Class 'Bottom' may not have more than 255 fields, including inherited ones.
  all {
    return [
      _f1, _f2, _f3, _f4, _f5, _f6, _f7, _f8, _f9, _f10, _f11, _f12, _f13, _f14, _f15, _f16, _f17, _f18, _f19,
      _f20, _f21, _f22, _f23, _f24, _f25, _f26, _f27, _f28, _f29, _f30, _f31, _f32, _f33, _f34, _f35, _f36,
      _f37, _f38, _f39, _f40, _f41, _f42, _f43, _f44, _f45, _f46, _f47, _f48, _f49, _f50, _f51, _f52, _f53,
      _f54, _f55, _f56, _f57, _f58, _f59, _f60, _f61, _f62, _f63, _f64, _f65, _f66, _f67, _f68, _f69, _f70,
      _f71, _f72, _f73, _f74, _f75, _f76, _f77, _f78, _f79, _f80, _f81, _f82, _f83, _f84, _f85, _f86, _f87,
      _f88, _f89, _f90, _f91, _f92, _f93, _f94, _f95, _f96, _f97, _f98, _f99, _f100, _f101, _f102, _f103,
      _f104, _f105, _f106, _f107, _f108, _f109, _f110, _f111, _f112, _f113, _f114, _f115, _f116, _f117, _f118,
      _f119, _f120, _f121, _f122, _f123, _f124, _f125, _f126, _f127, _f128
    ]
  }
}
