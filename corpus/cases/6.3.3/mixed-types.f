C     clause: 6.3.3
C     Operands of different types are compared in the type that their
C     difference would have.
      DOUBLE PRECISION D
      I = 16777217
      X = 16777216.0
      D = 0.1D0
      Y = 0.1
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I .EQ. X
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I .GT. 16777216.0D0
C     expect: LOGICAL*4 .FALSE.
      PRINT *, Y .EQ. D
C     expect: LOGICAL*4 .TRUE.
      PRINT *, Y .GT. D
C     expect: LOGICAL*4 .TRUE.
      PRINT *, D .LE. Y
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 2 .LT. 2.5
C     expect: LOGICAL*4 .TRUE.
      PRINT *, -2 .GT. -2.5
C     expect: LOGICAL*4 .FALSE.
      PRINT *, D .GE. 1
      END
