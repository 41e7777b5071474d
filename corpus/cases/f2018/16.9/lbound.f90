! clause: F2018 16.9 LBOUND
! dialect: f2018
! A whole array has its declared lower bounds. Any other, or an empty dimension, has 1.
use, intrinsic :: iso_fortran_env, only: int16
integer(int16) :: v(-1:2)
real :: b(-2:1, 5:4, 0:2)
v = [14_int16, -7_int16, 29_int16, 14_int16]
! expect: INTEGER*4 -2
! expect: INTEGER*4 1
! expect: INTEGER*4 0
print *, lbound(b)
! expect: INTEGER*4 -1
print *, lbound(v, 1)
! expect: INTEGER*4 1
print *, lbound(v(:))
end
