C     clause: 6.6
C     A function in the condition of a logical IF may change what the
C     controlled statement uses.
      LOGICAL STEP
      I = 1
      J = 0
      IF (STEP(I)) J = 10*I
C     expect: INTEGER*4 20
      PRINT *, J
C     expect: INTEGER*4 2
      PRINT *, I
      END
      LOGICAL FUNCTION STEP(K)
      K = K+1
      STEP = .TRUE.
      END
