C     clause: 6.6, 6.6.2
C     invalid: 6.6 functions-interfere runtime
C     Each reference changes the common block that the other reads, so
C     their order would show.
      COMMON N
      N = 0
      K = NEXT(1)-NEXT(2)
      PRINT *, K
      END
      FUNCTION NEXT(I)
      COMMON N
      N = N+I
      NEXT = N
      END
