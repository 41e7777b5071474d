C     clause: 6.6.3
C     The sum in parentheses is rounded before it is used, so the small
C     operand is lost. Regrouping would bring it back.
      DOUBLE PRECISION D, E
      A = 1E10
      B = 1.0
      C = 1E10
      D = 1D20
      E = 1D0
C     expect: REAL*4 0.0
      PRINT *, (A+B)-A
C     expect: REAL*4 0.0
      PRINT *, A+(B-C)
C     expect: REAL*4 1.0
      PRINT *, B+(A-C)
C     expect: REAL*8 0.0D0
      PRINT *, (D+E)-D
      END
