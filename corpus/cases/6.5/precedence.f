C     clause: 6.5
C     Arithmetic and concatenation come before comparison, and
C     comparison before logic.
      LOGICAL L
      CHARACTER*2 S
      L = .FALSE.
      S = 'AB'
      A = 1.0
      B = 2.0
      C = 3.0
C     expect: LOGICAL*4 .TRUE.
      PRINT *, L .OR. A+B .GE. C
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. A*B .GT. C
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .GT. -B+C
C     expect: LOGICAL*4 .TRUE.
      PRINT *, S//'C' .EQ. 'A'//'BC'
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .LT. B .EQV. S//S .LT. S
C     expect: LOGICAL*4 .TRUE.
      PRINT *, -A**2 .LT. 0 .AND. C-B .EQ. A
      END
