! clause: F2018 10.2.1
! dialect: f2018
! An allocatable takes the length of the value, and its bounds too unless it already has that shape.
integer :: b(-1:0) = [5,6]
integer, allocatable :: h(:)
character(:), allocatable :: s
h = b
h = [7,8]
! expect: INTEGER*4 -1
! expect: INTEGER*4 8
print *, lbound(h,1), h(0)
h = [h,b(0)]
! expect: INTEGER*4 1
! expect: INTEGER*4 7
! expect: INTEGER*4 8
! expect: INTEGER*4 6
print *, lbound(h,1), h
s = 'ab'
s = s(2:) // s
! expect: CHARACTER*3 'bab'
print *, s
end
