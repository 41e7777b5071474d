C     clause: 10.2
C     A logical variable or element takes the value of any logical
C     expression, even one that uses it.
      LOGICAL L, M, A(2)
      I = 2
      L = I .GT. 1
      M = L
      M = .NOT. M
      A(I) = L .NEQV. M
C     expect: LOGICAL*4 .TRUE.
      PRINT *, L
C     expect: LOGICAL*4 .FALSE.
      PRINT *, M
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A(2)
      END
