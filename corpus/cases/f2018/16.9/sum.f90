! clause: F2018 16.9 SUM
! dialect: f2018
! The sum of the elements that MASK selects, in all or along DIM.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
integer(int16) :: v(-1:2)
logical :: m(2, 3)
complex :: z(2)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
v = [14_int16, -7_int16, 29_int16, 14_int16]
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
z = [(1.0, 2.0), (-3.0, 0.5)]
d = 2
! expect: INTEGER*4 18
print *, sum(a, m)
! expect: INTEGER*4 6
! expect: INTEGER*4 15
print *, sum(a, d)
! expect: COMPLEX*8 (-2.0,2.5)
print *, sum(z)
! expect: INTEGER*2 0
print *, sum(v(1:0))
end
