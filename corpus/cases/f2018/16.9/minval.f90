! clause: F2018 16.9 MINVAL
! dialect: f2018
! The least of the elements that MASK selects.
integer :: a(2, 3)
logical :: m(2, 3)
real :: r(3)
character(len=2) :: s(3)
integer :: d
a = reshape([3, 8, 8, 1, -5, 6], [2, 3])
m = reshape([.true., .false., .true., .true., .false., .true.], [2, 3])
r = [1.5, -2.0, 6.0]
s = ['ca', 'ab', 'cb']
d = 2
! expect: INTEGER*4 3
! expect: INTEGER*4 1
print *, minval(a, d, m)
! expect: REAL*4 -2.0
print *, minval(r)
! expect: CHARACTER*2 'ab'
print *, minval(s, 1)
end
