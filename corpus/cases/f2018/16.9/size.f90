! clause: F2018 16.9 SIZE
! dialect: f2018
! The number of elements, or the extent of one dimension.
use, intrinsic :: iso_fortran_env, only: int16
integer :: a(2, 3)
logical :: m(2, 3)
integer :: d
real :: b(-2:1, 5:4, 0:2)
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
d = 2
! expect: INTEGER*4 6
print *, size(a)
! expect: INTEGER*2 3
print *, size(a, d, int16)
! expect: INTEGER*4 4
print *, size(pack(a, m))
! expect: INTEGER*4 0
print *, size(b)
end
