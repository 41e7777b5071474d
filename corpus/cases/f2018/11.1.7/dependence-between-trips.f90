! clause: F2018 11.1.7
! dialect: f2018
! Each trip sees what the one before has stored, unlike the elements of an array assignment.
integer :: a(18), i
a = 1
do i = 2, 18
  a(i) = a(i-1) + i
end do
! expect: INTEGER*4 171
print *, a(18)
end
