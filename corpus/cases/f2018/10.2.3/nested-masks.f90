! clause: F2018 10.2.3
! dialect: f2018
! A mask keeps the value that it had, and each ELSEWHERE takes only what those before it left.
integer :: a(5) = [1,2,3,4,5]
where (a > 2)
  a = a - 3
  where (a > 0) a = sum(a)
elsewhere (a > 1)
  a = -a
elsewhere
  a = 9
end where
! expect: INTEGER*4 9
! expect: INTEGER*4 -2
! expect: INTEGER*4 0
! expect: INTEGER*4 6
! expect: INTEGER*4 6
print *, a
end
