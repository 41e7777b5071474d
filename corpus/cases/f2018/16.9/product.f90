! clause: F2018 16.9 PRODUCT
! dialect: f2018
! The product of the elements that MASK selects, in all or along DIM.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
real :: r(3)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
r = [1.5, -2.0, 6.0]
! expect: INTEGER*4 3
! expect: INTEGER*4 8
! expect: INTEGER*4 6
print *, product(a, 1, m)
! expect: REAL*4 -18.0
print *, product(r)
! expect: INTEGER*2 1
print *, product(v, .false.)
end
